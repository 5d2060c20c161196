import type { NameLanguage } from '../../election/types.js';

/** The official languages, the main one first. The other cantons have German. */
const LANGUAGES: Record<string, NameLanguage[]> = {
  BE: ['de', 'fr'],
  FR: ['fr', 'de'],
  GR: ['de', 'rm', 'it'],
  TI: ['it'],
  VD: ['fr'],
  VS: ['fr', 'de'],
  NE: ['fr'],
  GE: ['fr'],
  JU: ['fr'],
};

/** Abbreviation and name, in the order of their federal numbers. German, French and Italian follow, where they differ. */
export const CANTONS =
  `ZH Zürich//Zurich/Zurigo, BE Bern//Berne/Berna, LU Luzern//Lucerne/Lucerna, UR Uri, SZ Schwyz///Svitto,
  OW Obwalden//Obwald/Obvaldo, NW Nidwalden//Nidwald/Nidvaldo, GL Glarus//Glaris/Glarona, ZG Zug//Zoug/Zugo,
  FR Fribourg/Freiburg//Friburgo, SO Solothurn//Soleure/Soletta, BS Basel-Stadt//Bâle-Ville/Basilea Città,
  BL Basel-Landschaft//Bâle-Campagne/Basilea Campagna, SH Schaffhausen//Schaffhouse/Sciaffusa,
  AR Appenzell Ausserrhoden//Appenzell Rhodes-Extérieures/Appenzello Esterno,
  AI Appenzell Innerrhoden//Appenzell Rhodes-Intérieures/Appenzello Interno, SG St. Gallen//Saint-Gall/San Gallo,
  GR Graubünden//Grisons/Grigioni, AG Aargau//Argovie/Argovia, TG Thurgau//Thurgovie/Turgovia,
  TI Ticino/Tessin/Tessin, VD Vaud/Waadt, VS Valais/Wallis//Vallese, NE Neuchâtel/Neuenburg, GE Genève/Genf//Ginevra,
  JU Jura///Giura`
    .split(/,\s+/)
    .map((canton) => {
      const [name, de, fr, it] = canton.slice(3).split('/');
      const code = canton.slice(0, 2);
      return { code, name: name!, names: { de, fr, it }, languages: LANGUAGES[code] ?? ['de' as const] };
    });
