declare module '*?highlight' {
  const source: import('./site/source.js').Source;
  export default source;
}

declare module 'virtual:manual/contents' {
  const contents: import('./site/manual/contents.js').Part[];
  export default contents;
}

declare module 'virtual:manual/pages' {
  const pages: import('./site/manual/render.js').Page[];
  export default pages;
}
