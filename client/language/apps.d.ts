declare module 'virtual:apps' {
  /** For each language, a download of the app with that language's words in it. */
  export const APPS: Record<string, () => Promise<unknown>>;
}
