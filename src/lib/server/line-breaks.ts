const PIECE = 65_536;

/** Text with the line breaks of a control's value, which browsers post as CRLF. */
export function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  // `replace` keeps some sixty bytes for each match, so one long text could fill the heap.
  let result = '';
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE + Number(text[start + PIECE] === '\n');
    result += text.slice(start, end).split(/\r\n?/).join('\n');
  }
  return result;
}
