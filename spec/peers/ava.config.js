import base from "../../ava.config.js";

export default { ...base, files: ["spec/peers/**/*.spec.ts"] };
