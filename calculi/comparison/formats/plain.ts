/** A name on one line, without the characters that steer a terminal or reverse the text around them. */
export function plain(text: string): string {
  return text.replace(/[\t\n\u2028\u2029]/g, " ").replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "\uFFFD");
}

/** The lines of a program. */
export function plainLines(text: string): string[] {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  return lines.map((line) => plain(line.replaceAll("\t", "    ")));
}
