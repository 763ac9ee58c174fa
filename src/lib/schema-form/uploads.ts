/** The largest file that an upload takes by default, in MB. Its text is a third larger. */
export const MAX_SIZE_MB = 5;

/** A file's content as a `data:` URL. */
export const readAsDataUrl = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    // Some browsers give a bare `data:` for an empty file.
    reader.onload = () => resolve(file.size ? `${reader.result}` : `data:${file.type};base64,`);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

/** Whether a file may be of a media type. Systems disagree about text, and know few other types. */
export function mayBeOfType({ type }: File, wanted: string | undefined): boolean {
  if (!type || !wanted || /^text\/|octet-stream/.test(wanted)) return true;
  const parts = type.split('/');
  return wanted
    .toLowerCase()
    .split(/[/;]/, 2)
    .every((part, index) => part === '*' || part === parts[index]);
}

/** The name that a `data:` URL gives its file, if it gives one. */
export function nameIn(text: string): string | undefined {
  const name = /^data:[^,]*?;name=([^;,]+)/.exec(text.slice(0, 1000))?.[1];
  return name && new URLSearchParams(`name=${name.replaceAll('+', '%2B')}`).get('name')!;
}

/** The size of the file that base64 text holds, in words. */
export function sizeOf(text: string, locale: string | undefined): string {
  const bytes = Math.floor((text.replace(/=+$/, '').length - text.indexOf(',') - 1) * 0.75);
  const power = Math.min(Math.floor(Math.log(bytes || 1) / Math.log(1024)), 2);
  const unit = ['byte', 'kilobyte', 'megabyte'][power];
  const format = {
    style: 'unit',
    unit,
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: 1
  } as const;
  return (bytes / 1024 ** power).toLocaleString(locale ? [locale, 'en'] : 'en', format);
}
