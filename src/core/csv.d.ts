/** The bundler gives a data file as its text. */
declare module "*.csv" {
  const text: string;
  export default text;
}
