/** The id of the story that shows a file of docs/, such as `stack-views.md`. */
export function storyIdOf(file: string): string {
  const words =
    file
      .replace(/\.md$/, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return `manual-${words.join('-')}--page`;
}
