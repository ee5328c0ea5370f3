// HTML and SVG, built so that a string is always text.
import { plain } from "./plain.ts";

export interface Markup {
  readonly html: string;
}

export type Content = Markup | string | readonly Content[];

export function element(name: string, attributes: Record<string, string | number>, ...content: Content[]): Markup {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? Number(value.toFixed(1)) : escaped(value)}"`,
  );
  return { html: `<${name}${written.join("")}>${render(content)}</${name}>` };
}

export function preformatted(style: string, lines: readonly string[]): Markup {
  return element("pre", { class: style }, { html: lines.map(escaped).join("\n") });
}

function render(content: Content): string {
  if (typeof content === "string") return escaped(content);
  return "html" in content ? content.html : content.map(render).join("");
}

function escaped(text: string): string {
  return plain(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
