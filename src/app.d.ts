declare module '*?highlight' {
  const source: import('./site/source.js').Source;
  export default source;
}
