import type * as en from '../../en/office/unsent.js';
import { plural, series } from '../style.js';

export const unsentWords: typeof en.unsentWords = {
  slow: 'Le serveur n’a pas encore répondu. Veuillez patienter…',
  notSaved: (titles) => `Pas encore enregistré : ${series(titles, 'and', 3)}.`,
  keptOnDevice: 'La saisie reste sur cet appareil et sera renvoyée automatiquement.',
  keptInTab: 'Gardez cet onglet ouvert : le navigateur ne conserve rien.',
  refused: 'Le serveur a refusé la saisie.',
  show: 'Afficher',
  showWhy: 'Voir pourquoi',
  discard: 'Abandonner',
  discardText: (title) =>
    `Ce que vous avez saisi pour ${title} et que le serveur a refusé sera effacé de cet appareil.`,
  keptFor: (accounts) =>
    `Des chiffres saisis restent sur cet appareil et seront envoyés à la prochaine connexion de ${series(accounts)}.`,
  notSubmitted:
    'La transmission a échoué : le serveur n’a pas répondu. Vos chiffres restent sur cet appareil. Transmettez-les à nouveau.',
  noProtocol: 'Vos derniers chiffres manqueraient au procès-verbal. Ouvrez-le dès qu’ils sont enregistrés.',
  leave: 'Vos modifications ne sont pas enregistrées. Quitter quand même ?',
  slipsWaiting: (slips) =>
    `${plural(slips, 'fiche', 'fiches')} à imprimer. Gardez cet onglet ouvert d’ici là.`,
  dropSlips: 'Les mots de passe des fiches ne pourront plus être affichés. Se déconnecter quand même ?',
};
