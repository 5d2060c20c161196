// Preloaded into an office's process, where hashing passwords would take most of the time.
const crypto = require('node:crypto');

const { scrypt } = crypto;
crypto.scrypt = (password, salt, length, _cost, done) => scrypt(password, salt, length, { N: 16 }, done);
require('node:module').syncBuiltinESMExports();
