import type * as en from '../../en/office/accounts.js';
import { Term, term } from '../glossary.js';
import { plural } from '../style.js';

export const accountWords: typeof en.accountWords = {
  // Signing in
  signIn: 'Se connecter',
  accountName: 'Compte',
  password: 'Mot de passe',
  code: 'Code',
  codeOrRecovery:
    'Les six chiffres de votre application d’authentification, ou l’un de vos codes de secours.',

  // One's own password
  choosePassword: 'Choisissez votre mot de passe',
  whyChoose:
    'D’autres ont vu le mot de passe qui vous a été remis. Choisissez-en un que personne d’autre ne connaît.',
  changePassword: 'Changer de mot de passe',
  currentPassword: 'Mot de passe actuel',
  newPassword: 'Nouveau mot de passe',
  repeatPassword: 'Répétez le nouveau',
  passwordRule: 'Au moins 12 caractères.',
  passwordsDiffer: 'Les deux nouveaux mots de passe diffèrent.',
  samePassword: 'Le nouveau mot de passe doit différer de l’actuel.',
  passwordChanged: 'Le mot de passe est modifié. Vos autres sessions ont été fermées.',

  // One's own second factor
  secondFactor: 'Second facteur',
  whyFactor: 'Le bureau électoral exige un second facteur pour votre rôle.',
  aboutFactor:
    'Pour vous connecter, il faudra aussi un code fourni par une application d’authentification sur votre téléphone.',
  hasFactor:
    'Vous en avez un. Le reconfigurer, par exemple pour un nouveau téléphone, le remplace ainsi que ses codes de secours.',
  codesLeft: (codes) => `Il reste ${plural(codes, 'code', 'codes')} de secours.`,
  yourPassword: 'Votre mot de passe',
  setUp: 'Configurer un second facteur',
  setUpAgain: 'Le reconfigurer',
  scan: 'Scannez ce code avec votre application d’authentification.',
  qrCode: 'Code QR pour l’application d’authentification',
  orType: 'Ou saisissez-y cette clé :',
  openApp: 'Ouvrir l’application sur cet appareil',
  codeHint: 'Les six chiffres que l’application affiche maintenant.',
  confirmCode: 'Confirmer',
  factorSet: 'Le second facteur est configuré. Vos autres sessions ont été fermées.',
  recoveryCodesOf: (name) => `Codes de secours pour ${name}`,
  keepCodes:
    'Chacun remplace l’application une seule fois. Ils ne s’affichent que maintenant : imprimez-les ou notez-les, et conservez-les à l’écart de votre téléphone.',
  codesKept: 'Je les ai mis en lieu sûr',

  // All accounts
  accounts: 'Comptes',
  newAccount: 'Nouveau compte',
  accountNameRule: 'Minuscules, chiffres, points et traits d’union. Chaque personne doit avoir le sien.',
  fullName: 'Nom',
  rolesTitle: 'Rôles',
  circles: Term.circles,
  edit: 'Modifier',
  disable: 'Bloquer ce compte',
  disabled: 'bloqué',
  withFactor: 'second facteur',
  factorDue: 'second facteur manquant',
  revoke: 'Fermer les sessions',
  revokeText: (name) => `Toutes les sessions sont fermées pour ${name}, qui pourra se reconnecter.`,
  resetText: (name) =>
    `${name} ne pourra plus utiliser son mot de passe actuel, et toutes ses sessions seront fermées.`,
  resetFactor: 'Réinitialiser le second facteur',
  resetFactorText: (name) =>
    `${name} ne pourra plus utiliser son application ni ses codes de secours, et toutes ses sessions seront fermées. Le mot de passe suffira ensuite pour se connecter : assurez-vous de l’identité de la personne qui le demande.`,
  vacantCircles: (circles) =>
    `${plural(circles, `${term.circle} n’a`, `${term.circles} n’ont`)} pas de compte de saisie.`,
  staffVacant: 'Créer un compte pour chacun',
  requireFactor: 'Exiger un second facteur',
  requireHint: 'Quiconque a un tel rôle sans second facteur doit d’abord en configurer un.',
  requiredOf: (roles) => `Un second facteur est exigé pour : ${roles}.`,
  notRequired: 'Aucun rôle n’exige de second facteur.',

  // Slips
  slips: 'Fiches d’accès à remettre',
  shownOnce:
    'Elles ne s’affichent que tant que vous restez sur cette page. Chacune s’imprime sur sa propre feuille.',
  print: 'Imprimer',
  printAll: 'Tout imprimer',
  printFor: (name) => `Imprimer la fiche pour ${name}`,
  slipsDone: 'Ranger',
  slipTitle: 'Accès au bureau électoral',
  address: 'Adresse',
  slipSteps:
    'À votre première connexion, vous choisirez votre propre mot de passe. Détruisez ensuite cette fiche.',
  slipFactor:
    'Munissez-vous d’un téléphone doté d’une application d’authentification : votre rôle exige un second facteur.',

  // Sign-ins
  signIns: 'Connexions',
  everyone: 'Tous les comptes',
  onlyFailed: 'Seulement les échecs',
  noSignIns: 'Il n’y en a aucune.',
  newest: 'Les plus récentes',
  older: 'Plus anciennes',
  outcomes: {
    'signed-in': 'connexion réussie',
    'recovery-code': 'avec un code de secours',
    'code-asked': 'code demandé',
    'wrong-password': 'mot de passe erroné',
    'wrong-code': 'code erroné',
    'unknown-name': 'nom inconnu',
    disabled: 'compte bloqué',
    'too-many-attempts': 'trop de tentatives',
  },
};
