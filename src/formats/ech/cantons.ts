/** Abbreviation and name, in the order of their federal numbers. */
export const CANTONS =
  `ZH Zürich, BE Bern, LU Luzern, UR Uri, SZ Schwyz, OW Obwalden, NW Nidwalden, GL Glarus, ZG Zug,
  FR Fribourg, SO Solothurn, BS Basel-Stadt, BL Basel-Landschaft, SH Schaffhausen, AR Appenzell Ausserrhoden,
  AI Appenzell Innerrhoden, SG St. Gallen, GR Graubünden, AG Aargau, TG Thurgau, TI Ticino, VD Vaud, VS Valais,
  NE Neuchâtel, GE Genève, JU Jura`
    .split(/,\s+/)
    .map((canton) => ({ code: canton.slice(0, 2), name: canton.slice(3) }));
