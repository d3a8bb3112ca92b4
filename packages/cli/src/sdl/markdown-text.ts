/** Text that Markdown shows as it is, on one line and in a table's cell too. */
export function markdownText(text: string): string {
  return text.replace(/[\\`*_[\]<>|~&#]/g, '\\$&').replace(/\s*\n\s*/g, ' ');
}
