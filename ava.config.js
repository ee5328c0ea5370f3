export default {
  files: ["spec/**/*.spec.ts", "!spec/peers/**"],
  extensions: { ts: "module" },
  nodeArguments: ["--import", "./scripts/register.js"],
  workerThreads: false,
  timeout: "3m",
};
