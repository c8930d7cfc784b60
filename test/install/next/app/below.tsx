/** Text under a layout, which moves if the layout's height changes. */
export function Below() {
  return <p id="below">{'The rest of the page. '.repeat(200)}</p>;
}
