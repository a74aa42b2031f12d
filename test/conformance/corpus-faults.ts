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

/** The files that parse but are refused all the same, with the first error of each. */
export const FAULTY: Record<string, RegExp> = {
  "q_q2763_1995-Amd1_B-ISUPMessages": /narrowbandLowLayerCompa has the same tag, \[22\]/,
  "q_q2763_1995-Amd1_B-ISUPParameterConstructions": /has the same tag, \[UNIVERSAL 10\]/,
  "q_q2763_1995-Amd1_B-ISUPParameters": /oAMTrafficDescriptor has the same tag, \[72\]/,
  // Both objects are written with id-aa-CEKReference.
  "x_x1080.0_2017-Cor1_CmsTelebiometric": /aa-CEKMaxDecrypts has the same &id as aa-CEKReference/,
  // It is defined as iid-ecPublicKey.
  x_x509_2012_AuthenticationFramework: /id-ecPublicKey is not defined/,
  // The line with LDAP-NAME has slipped into the set before it.
  x_x521_2016_SelectedObjectClasses: /expected "}", found "TelecommunicationAttributeSet"/,
  "x_x692_2002_Example1-EDM": /hold no ASN.1 module/,
  "x_x692_2002_Example3-EDM": /hold no ASN.1 module/,
  "x_x692_2002_Example3-ELM": /hold no ASN.1 module/,
  "x_x692_2002_LegacyProtocol-EDM-Module": /hold no ASN.1 module/,
  // An optional open type with no tag stands before other components.
  x_x738_1993_SummarizationASN1Productions: /timeStamp cannot be told from attributeValue/,
};
