import { packageFile } from '../package-files.js';
import type { FontFiles } from '../report/protocol/typeface.js';

export function protocolFonts(): FontFiles {
  const font = (weight: string): string => packageFile(`dist/assets/fonts/NotoSans-${weight}.ttf`);
  return { normal: font('Regular'), bold: font('SemiBold') };
}
