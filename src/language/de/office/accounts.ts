import type * as en from '../../en/office/accounts.js';
import { Term, term } from '../glossary.js';
import { plural } from '../style.js';

export const accountWords: typeof en.accountWords = {
  // Signing in
  signIn: 'Anmelden',
  accountName: 'Konto',
  password: 'Passwort',
  code: 'Code',
  codeOrRecovery: 'Die sechs Ziffern Ihrer Authenticator-App oder einer Ihrer Notfallcodes.',

  // One's own password
  choosePassword: 'Wählen Sie Ihr Passwort',
  whyChoose:
    'Andere haben das Passwort gesehen, das Sie erhalten haben. Wählen Sie eines, das nur Sie kennen.',
  changePassword: 'Passwort ändern',
  currentPassword: 'Bisheriges Passwort',
  newPassword: 'Neues Passwort',
  repeatPassword: 'Das neue nochmals',
  passwordRule: 'Mindestens 12 Zeichen.',
  passwordsDiffer: 'Die beiden neuen Passwörter sind verschieden.',
  samePassword: 'Das neue Passwort muss sich vom bisherigen unterscheiden.',
  passwordChanged: 'Das Passwort ist geändert. Ihre anderen Sitzungen sind beendet.',

  // One's own second factor
  secondFactor: 'Zweiter Faktor',
  whyFactor: 'Das Wahlbüro verlangt für Ihre Rolle einen zweiten Faktor.',
  aboutFactor: 'Zum Anmelden braucht es dann auch einen Code aus einer Authenticator-App auf Ihrem Telefon.',
  hasFactor:
    'Sie haben einen. Richten Sie ihn neu ein, etwa für ein neues Telefon, so werden er und seine Notfallcodes ersetzt.',
  codesLeft: (codes) => `${plural(codes, 'Notfallcode ist', 'Notfallcodes sind')} übrig.`,
  yourPassword: 'Ihr Passwort',
  setUp: 'Zweiten Faktor einrichten',
  setUpAgain: 'Neu einrichten',
  scan: 'Scannen Sie dies mit Ihrer Authenticator-App.',
  qrCode: 'QR-Code für die Authenticator-App',
  orType: 'Oder tippen Sie dort diesen Schlüssel ein:',
  openApp: 'Die App auf diesem Gerät öffnen',
  codeHint: 'Die sechs Ziffern, die die App jetzt zeigt.',
  confirmCode: 'Bestätigen',
  factorSet: 'Der zweite Faktor ist eingerichtet. Ihre anderen Sitzungen sind beendet.',
  recoveryCodesOf: (name) => `Notfallcodes von ${name}`,
  keepCodes:
    'Jeder ersetzt die App einmal. Sie sind nur jetzt sichtbar: Drucken oder notieren Sie sie, und bewahren Sie sie getrennt vom Telefon auf.',
  codesKept: 'Ich habe sie aufbewahrt',

  // All accounts
  accounts: 'Konten',
  newAccount: 'Neues Konto',
  accountNameRule: 'Kleinbuchstaben, Ziffern, Punkte und Bindestriche. Jede Person braucht ihr eigenes.',
  fullName: 'Name',
  rolesTitle: 'Rollen',
  circles: Term.circles,
  edit: 'Ändern',
  disable: 'Dieses Konto sperren',
  disabled: 'gesperrt',
  withFactor: 'zweiter Faktor',
  factorDue: 'zweiter Faktor fehlt',
  revoke: 'Sitzungen beenden',
  revokeText: (name) => `${name} wird überall abgemeldet und kann sich neu anmelden.`,
  resetText: (name) => `Das bisherige Passwort von ${name} gilt nicht mehr, und alle Sitzungen enden.`,
  resetFactor: 'Zweiten Faktor zurücksetzen',
  resetFactorText: (name) =>
    `Die App und die Notfallcodes von ${name} gelten nicht mehr, und alle Sitzungen enden. Danach genügt das Passwort allein: Vergewissern Sie sich, wer darum bittet.`,
  vacantCircles: (circles) =>
    `${plural(circles, `${term.circle} braucht`, `${term.circles} brauchen`)} noch ein Konto für die Erfassung.`,
  staffVacant: 'Für jeden ein Konto anlegen',
  requireFactor: 'Zweiten Faktor verlangen',
  requireHint: 'Wer eine solche Rolle und keinen zweiten Faktor hat, muss zuerst einen einrichten.',
  requiredOf: (roles) => `Ein zweiter Faktor ist verlangt für: ${roles}.`,
  notRequired: 'Keine Rolle braucht einen zweiten Faktor.',

  // Slips
  slips: 'Zugangsblätter zum Abgeben',
  shownOnce:
    'Sie sind nur sichtbar, bis Sie diese Seite verlassen. Jedes wird auf eine eigene Seite gedruckt.',
  print: 'Drucken',
  printAll: 'Alle drucken',
  printFor: (name) => `Das Blatt von ${name} drucken`,
  slipsDone: 'Weglegen',
  slipTitle: 'Zugang zum Wahlbüro',
  address: 'Adresse',
  slipSteps: 'Bei der ersten Anmeldung wählen Sie ein eigenes Passwort. Vernichten Sie danach dieses Blatt.',
  slipFactor:
    'Halten Sie ein Telefon mit einer Authenticator-App bereit: Ihre Rolle braucht einen zweiten Faktor.',

  // Sign-ins
  signIns: 'Anmeldungen',
  everyone: 'Alle Konten',
  onlyFailed: 'Nur Fehlversuche',
  noSignIns: 'Es gibt keine.',
  newest: 'Neuste',
  older: 'Ältere',
  outcomes: {
    'signed-in': 'angemeldet',
    'recovery-code': 'mit Notfallcode',
    'code-asked': 'Code verlangt',
    'wrong-password': 'falsches Passwort',
    'wrong-code': 'falscher Code',
    'unknown-name': 'unbekannter Name',
    disabled: 'Konto gesperrt',
    'too-many-attempts': 'zu viele Versuche',
  },
};
