/** The log-in page's script makes these in the browser, as its proof of the password. */
const MADE_BY_PAGE = new Set(["XYZAB", "XYZAB_AM.LOGIN"]);

function pairOf(text: string): [name: string, value: string] {
  const [name = "", ...value] = text.split("=");
  return [name.trim(), value.join("=").trim()];
}

/**
 * Holds the gateway's cookies in the browser's place. A browser sends all of localhost's cookies to every port, and
 * the gateway refuses a log-in that comes with foreign ones, or with a name twice.
 */
export class LoginCookies {
  readonly #values = new Map<string, string>();

  keep(setCookies: readonly string[] = []): void {
    for (const line of setCookies) {
      const [name, value] = pairOf(line.split(";")[0] ?? "");
      if (value === "" || /;\s*max-age=(0|-)/i.test(line)) this.#values.delete(name);
      else this.#values.set(name, value);
    }
  }

  header(fromBrowser = ""): string {
    const made = fromBrowser
      .split(";")
      .map(pairOf)
      .filter(([name]) => MADE_BY_PAGE.has(name));
    return [...new Map([...this.#values, ...made])].map((pair) => pair.join("=")).join("; ");
  }
}
