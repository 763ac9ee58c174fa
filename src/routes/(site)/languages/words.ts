import { ar, de, fr, ja, pl } from 'formwell/locales';

/** The page's own words, which are model-translated. A pack brings the messages. */
export const languages = {
  en: {
    locale: 'en',
    name: 'English',
    payee: 'Payee',
    amount: 'Amount',
    due: 'Due date',
    send: 'Send',
    sent: 'Received:'
  },
  de: {
    locale: de,
    name: 'Deutsch',
    payee: 'Empfänger',
    amount: 'Betrag',
    due: 'Fälligkeit',
    send: 'Senden',
    sent: 'Erhalten:'
  },
  fr: {
    locale: fr,
    name: 'Français',
    payee: 'Bénéficiaire',
    amount: 'Montant',
    due: 'Échéance',
    send: 'Envoyer',
    sent: 'Reçu\u00a0:'
  },
  pl: {
    locale: pl,
    name: 'Polski',
    payee: 'Odbiorca',
    amount: 'Kwota',
    due: 'Termin',
    send: 'Wyślij',
    sent: 'Otrzymano:'
  },
  ja: {
    locale: ja,
    name: '日本語',
    payee: '受取人',
    amount: '金額',
    due: '期日',
    send: '送信',
    sent: '受信内容：'
  },
  ar: {
    locale: ar,
    name: 'العربية',
    payee: 'المستفيد',
    amount: 'المبلغ',
    due: 'تاريخ الاستحقاق',
    send: 'إرسال',
    sent: 'تم الاستلام:'
  }
};
