// Drives the playground in the Chromium that is on PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { deflateSync } from "node:zlib";
import { chromium } from "playwright-core";
import { SYSTEMS } from "../../index.ts";

export function launch() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  if (executablePath === undefined) throw new Error("these tests need `chromium` on PATH");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}

export const fragmentOf = (json) => `#1.${deflateSync(json).toString("base64url")}`;

/** `rules` is a bundled system's name, or a text. */
export function link(rules, text, { name = "a.hs", ...settings } = {}) {
  const files = { rules: { name: "rules.chr", text: SYSTEMS.get(rules) ?? rules }, program: { name, text } };
  return fragmentOf(JSON.stringify({ ...files, ...settings }));
}

/** Opens a page for the length of a test, which fails on an exception, a breach of policy or a request to elsewhere. */
export async function visit(t, browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => new URL(request.url()).origin !== new URL(url).origin && faults.push(request.url()));
  t.teardown(async () => {
    await page.close();
    if (faults.length > 0) throw new Error(faults.join("\n"));
  });
  await page.goto(url);
  await settled(page);
  return page;
}

export async function settled(page) {
  await page.locator('main:has(#status:not(.busy)) #panel[aria-busy="false"]').waitFor();
}

export async function openTab(page, name) {
  await page.getByRole("tab", { name }).click();
  await settled(page);
}

export async function retype(page, label, text) {
  await page.getByRole("textbox", { name: label }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** Moves the mouse to a character of a line of the program. Both are counted from 1. */
export async function hover(page, line, column) {
  const { x, y, width, height } = await page
    .locator("#program .cm-line")
    .nth(line - 1)
    .evaluate((element, column) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      let offset = column - 1;
      while (offset >= walker.nextNode().length) offset -= walker.currentNode.length;
      const range = new Range();
      range.setStart(walker.currentNode, offset);
      range.setEnd(walker.currentNode, offset + 1);
      return range.getBoundingClientRect().toJSON();
    }, column);
  await page.mouse.move(x + width / 2, y + height / 2);
}

export const texts = (page, selector) => page.locator(selector).allTextContents();
