import { Term, term } from '../glossary.js';
import { plural } from '../style.js';

export const accountWords = {
  // Signing in
  signIn: 'Sign in',
  accountName: 'Account',
  password: 'Password',
  code: 'Code',
  codeOrRecovery: 'The six digits of your authenticator app, or one of your recovery codes.',

  // One's own password
  choosePassword: 'Choose your password',
  whyChoose: 'Others have seen the password that you were given. Choose one that only you know.',
  changePassword: 'Change password',
  currentPassword: 'Present password',
  newPassword: 'New password',
  repeatPassword: 'The new one again',
  passwordRule: 'At least 12 characters.',
  passwordsDiffer: 'The two new passwords differ.',
  samePassword: 'The new password must differ from the present one.',
  passwordChanged: 'The password is changed. Your other sessions have ended.',

  // One's own second factor
  secondFactor: 'Second factor',
  whyFactor: 'The office requires a second factor for your role.',
  aboutFactor: 'Signing in then also takes a code from an authenticator app on your phone.',
  hasFactor: 'You have one. Setting it up again, as for a new phone, replaces it and its recovery codes.',
  codesLeft: (codes: number) => `${plural(codes, 'recovery code is', 'recovery codes are')} left.`,
  yourPassword: 'Your password',
  setUp: 'Set up a second factor',
  setUpAgain: 'Set it up again',
  scan: 'Scan this with your authenticator app.',
  qrCode: 'QR code for the authenticator app',
  orType: 'Or type this key into it:',
  openApp: 'Open the app on this device',
  codeHint: 'The six digits that the app now shows.',
  confirmCode: 'Confirm',
  factorSet: 'The second factor is set up. Your other sessions have ended.',
  recoveryCodesOf: (name: string) => `Recovery codes of ${name}`,
  keepCodes:
    'Each takes the place of the app once. They are shown only now: print them or write them down, and keep them away from your phone.',
  codesKept: 'I have kept them',

  // All accounts
  accounts: 'Accounts',
  newAccount: 'New account',
  accountNameRule: 'Small letters, digits, points and hyphens. Give each person their own.',
  fullName: 'Name',
  rolesTitle: 'Roles',
  circles: Term.circles,
  edit: 'Edit',
  disable: 'Disable this account',
  disabled: 'disabled',
  withFactor: 'second factor',
  factorDue: 'second factor due',
  revoke: 'End sessions',
  revokeText: (name: string) => `${name} is signed out everywhere, and can sign in again.`,
  resetText: (name: string) => `The present password of ${name} stops working, and all its sessions end.`,
  resetFactor: 'Reset second factor',
  resetFactorText: (name: string) =>
    `The app and the recovery codes of ${name} stop working, and all its sessions end. The password alone then signs in, so be sure who is asking.`,
  vacantCircles: (circles: number) =>
    `${plural(circles, `${term.circle} lacks`, `${term.circles} lack`)} a clerk.`,
  staffVacant: 'Make an account for each',
  requireFactor: 'Require a second factor',
  requireHint: 'Whoever has such a role and no second factor can do nothing until they have set one up.',
  requiredOf: (roles: string) => `A second factor is required of: ${roles}.`,
  notRequired: 'No role needs a second factor.',

  // Slips
  slips: 'Slips to hand out',
  shownOnce: 'They are shown only until you leave this page. Each is printed on a page of its own.',
  print: 'Print',
  printAll: 'Print all',
  printFor: (name: string) => `Print the slip of ${name}`,
  slipsDone: 'Put away',
  slipTitle: 'Access to the election office',
  address: 'Address',
  slipSteps: 'When you first sign in, you choose a password of your own. Destroy this slip then.',
  slipFactor: 'Have a phone with an authenticator app at hand: your role needs a second factor.',

  // Sign-ins
  signIns: 'Sign-ins',
  everyone: 'All accounts',
  onlyFailed: 'Only failed attempts',
  noSignIns: 'There are none.',
  newest: 'Newest',
  older: 'Older',
  outcomes: {
    'signed-in': 'signed in',
    'recovery-code': 'with a recovery code',
    'code-asked': 'asked for the code',
    'wrong-password': 'wrong password',
    'wrong-code': 'wrong code',
    'unknown-name': 'unknown name',
    disabled: 'account disabled',
    'too-many-attempts': 'too many attempts',
  },
};
