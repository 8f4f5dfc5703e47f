// The build imports these files as strings.
declare module "*.rs" {
  const text: string;
  export default text;
}
declare module "*.txt" {
  const text: string;
  export default text;
}
