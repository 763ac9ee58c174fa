/** How many letters must be added, removed or replaced to turn one word into another. */
function editDistance(from: string, to: string): number {
  let row = [...Array(to.length + 1).keys()];
  for (const letter of from) {
    let left = Infinity;
    row = row.map((above, column, previous) => {
      const replaced = column ? previous[column - 1] + +(letter !== to[column - 1]) : Infinity;
      return (left = Math.min(above + 1, left + 1, replaced));
    });
  }
  return row[to.length];
}

/** The known name that a misspelt one is most like. */
export const nearest = (name: string, known: string[]): string =>
  known.sort((a, b) => editDistance(name, a) - editDistance(name, b))[0];
