// Rule files and preludes are imported as text: see scripts/loader.js.
declare module "*.chr" {
  const text: string;
  export default text;
}

declare module "*.hs" {
  const text: string;
  export default text;
}

declare module "*.ml" {
  const text: string;
  export default text;
}

declare module "*.type" {
  const text: string;
  export default text;
}
