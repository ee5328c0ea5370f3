import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import test from "ava";
import { folder, hmx } from "../support/cli.ts";
import { startPlayground } from "../support/playground.ts";

/** Unlike `fetch`, it sends the path as it is. */
function statusOf({ hostname, port }, method, path) {
  return new Promise((resolve, reject) => {
    request({ hostname, port, method, path }, (response) => resolve(response.resume().statusCode))
      .on("error", reject)
      .end();
  });
}

test("the server is on loopback, has only the page's files, and says when its port is taken", async (t) => {
  const { url, stop } = await startPlayground();
  t.teardown(stop);
  t.is(url.hostname, "127.0.0.1");
  for (const [method, path, status] of [
    ["GET", "/", 200],
    ["GET", "/?from=mail", 200],
    ["HEAD", "/worker.js", 200],
    ["GET", "/../hmx.js", 404],
    ["GET", "/%2e%2e/hmx.js", 404],
    ["GET", "/%", 404],
    ["POST", "/", 405],
  ]) {
    t.is(await statusOf(url, method, path), status, `${method} ${path}`);
  }
  const second = await hmx(["playground", "--port", url.port]);
  t.is(second.status, 2);
  t.regex(second.stderr, new RegExp(`^hmx: cannot listen on port ${url.port}: it is in use.*--port.*\n$`));
});

test("--out writes the page, again if asked, but never over another site", async (t) => {
  const cwd = folder(t, { "other/index.html": "mine", file: "" });
  for (const _ of [1, 2]) t.is((await hmx(["playground", "--out", "new/site"], { cwd })).status, 0);
  t.deepEqual(readdirSync(join(cwd, "new/site")).sort(), [
    "editor.css",
    "icon.svg",
    "index.html",
    "page.js",
    "style.css",
    "worker.js",
  ]);
  for (const [args, message] of [
    [["--out", "other"], /another site's index.html/],
    [["--out", "file"], /it is a file/],
    [["--out", "x", "--port", "1"], /cannot be used with/],
    [["--port", "65536"], /from 0 to 65535/],
  ]) {
    const { status, stderr } = await hmx(["playground", ...args], { cwd });
    t.is(status, 2);
    t.regex(stderr, message);
  }
  t.is(readFileSync(join(cwd, "other/index.html"), "utf8"), "mine");
});
