/** What is wrong with the public modules that are refused. */

export const shortName = (file: string) => file.slice("itu-t_".length, -".asn1".length);

/** The files that do not parse. No rule can restore what is lost from them. */
export const DAMAGED: Record<string, string> = {
  "h_h245_2001_MULTIMEDIA-SYSTEM-CONTROL": "text lost and HTML left in its place",
  "x_x1303_2007_CAP-1-1": "lines joined, so that comments and code change places",
  x_x501_2012_InformationFramework: "text lost and HTML left in its place",
  x_x509_2005_CertificateExtensions: "text lost and HTML left in its place",
  x_x509_2008_AttributeCertificateDefinitions: "text lost in AllowedAttributeAssignments",
  x_x509_2008_CertificateExtensions: "text lost in CertificateGroup",
  x_x509_2012_AttributeCertificateDefinitions: "text lost and HTML left in its place",
  x_x511_2005_DirectoryAbstractService: "text lost in SimpleCredentials",
  x_x520_2008_SelectedAttributeTypes: "text lost in TelephoneNumber",
  "x_x894_2018-cor1_TrustedTimeStamp": "the last item of PKIStatus is lost, but not its comma",
};
