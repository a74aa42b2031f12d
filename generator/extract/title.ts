/** A document names itself on its cover; later it names others. */
const COVER_LENGTH = 3000;

const STANDARD =
  /(?:^|\()[ \t*#]{0,80}((?:3GPP|3G|ETSI|GSM)(?:\s(?:T[SR]|E[NS]))?\s\d[\d. ]{2,9}\d(?:-\d\d?)?)[\s*:,-]{1,8}(?:version\s|V)(\d+\.\d+\.\d+)/gim;
const RFC = /^Request for Comments: {1,9}(\d+)/m;

/** The standard and version that the text before the first module gives as its own. */
export function titleOf(frontMatter: string): string | undefined {
  const cover = frontMatter.slice(0, COVER_LENGTH);
  const titles = [...cover.matchAll(STANDARD)].map(
    ([, standard, version]) => `${standard!.replace(/\s/g, " ")} V${version}`,
  );
  const rfc = RFC.exec(cover)?.[1];
  if (rfc) return `RFC ${rfc}`;
  // ETSI republishes 3GPP's standards under numbers of its own, which fewer people know.
  return titles.find((title) => !title.startsWith("ETSI")) ?? titles[0];
}
