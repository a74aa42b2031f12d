import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { hasErrors } from "../../generator/diagnostic.js";
import { extractModules } from "../../generator/extract/extract.js";
import { plainModuleText } from "../../generator/extract/module-text.js";
import { parseModule } from "../../generator/syntax/parse.js";
import { printModule } from "../../generator/syntax/print.js";
import { shapeOf } from "../support/syntax-shape.js";
import { shared } from "./shared.js";

const ECN = "encoding control notation (X.692), which is not ASN.1";

/** The files that are not valid ASN.1, by their names without "itu-t_" and ".asn1". */
const INVALID: Record<string, string> = {
  "h_h245_2001_MULTIMEDIA-SYSTEM-CONTROL": "text lost and HTML left in its place",
  "t_t127_2007_MBFT-PROTOCOL": "a closing brace is inside a comment",
  "x_x1303_2007_CAP-1-1": "lines joined, so that comments and code change places",
  x_x501_2012_InformationFramework: "text lost and HTML left in its place",
  x_x501_2016_ServiceAdministration: "doubled quotes: ''111''B",
  x_x509_2005_CertificateExtensions: "text lost and HTML left in its place",
  x_x509_2008_AttributeCertificateDefinitions: "text lost in AllowedAttributeAssignments",
  x_x509_2008_CertificateExtensions: "text lost in CertificateGroup",
  x_x509_2012_AttributeCertificateDefinitions: "text lost and HTML left in its place",
  x_x511_2005_DirectoryAbstractService: "text lost in SimpleCredentials",
  x_x520_2008_SelectedAttributeTypes: "text lost in TelephoneNumber",
  "x_x692_2002_Example1-EDM": ECN,
  "x_x692_2002_Example3-EDM": ECN,
  "x_x692_2002_Example3-ELM": ECN,
  "x_x692_2002_LegacyProtocol-EDM-Module": ECN,
  x_x694_2004_EXAMPLES: "XER INSTRUCTIONS stands after the tag default",
  x_x694_2004_XYZ: "encoding instructions that name no encoding",
  "x_x894_2018-cor1_PKIX1-PSS-OAEP-Algorithms-2009": "doubled quotes: ''''H",
  "x_x894_2018-cor1_TrustedTimeStamp": "an item lost after a comma",
};

/** Whether all modules of the file parse; those that do must come back the same from the printer. */
function parses(folder: string, name: string): boolean {
  const extracted = extractModules([{ name, content: readFileSync(join(folder, name)) }]);
  const parsed = extracted.modules.map(parseModule);
  for (const { module, diagnostics } of parsed) {
    if (hasErrors(diagnostics)) continue;
    const again = parseModule(plainModuleText(module.name.name, printModule(module)));
    expect(again.diagnostics, name).toEqual([]);
    expect(shapeOf(again.module), name).toEqual(shapeOf(module));
  }
  return parsed.length > 0 && ![extracted, ...parsed].some((each) => hasErrors(each.diagnostics));
}

it("parses and prints every valid file of public/modules", () => {
  const folder = join(shared, "public", "modules");
  const files = readdirSync(folder);
  const refused = files.filter((name) => !parses(folder, name));
  console.log(`syntax: ${files.length - refused.length} of ${files.length} files parse and print`);
  expect(files).toHaveLength(432);
  expect(
    refused.filter((name) => !(name.slice("itu-t_".length, -".asn1".length) in INVALID)),
  ).toEqual([]);
});

it("parses and prints every module of public/specs", () => {
  const folder = join(shared, "public", "specs");
  const files = readdirSync(folder);
  expect(files.length).toBeGreaterThan(0);
  expect(files.filter((name) => !parses(folder, name))).toEqual([]);
});
