import { Rule, TextField } from '#http';

const LABEL = /^(SW|SWITCH|3DS|GO|HOME)[ :-]+|^SW(?=\d)/;
const THREE_GROUPS = /^[A-Z\d]{4}([ .-]{0,3}[A-Z\d]{4}){2}$/;
/** HOME's codes are made of letters, and the others' of digits. A letter or two among digits is a slip. */
const DIGITS_OR_LETTERS = /^[^A-Z]*$|([A-Z].*){4}/;

const isCode = (text: string): boolean => THREE_GROUPS.test(text) && DIGITS_OR_LETTERS.test(text);

/** Its label and its grouping are kept, since they tell which game the code is for. */
export const FriendCodeField = (): PropertyDecorator =>
  TextField({
    max: 30,
    optional: true,
    allowBlank: true,
    allowNull: true,
    description: 'A Switch, 3DS, GO or HOME code. Only the other party to an accepted offer sees it.',
    example: 'SW-1234-5678-9012',
    normalise: (code) =>
      code
        .normalize('NFKC')
        .toUpperCase()
        .replace(/[\p{Dash}ー]/gu, '-')
        .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
        .replace(/\s+/g, ' ')
        .trim(),
    rules: [
      Rule(
        'Give 12 digits, as in SW-1234-5678-9012, or the 12 letters of a Pokémon HOME code.',
        (code: string) => code === '' || isCode(code) || isCode(code.replace(LABEL, '')),
      ),
    ],
  });
