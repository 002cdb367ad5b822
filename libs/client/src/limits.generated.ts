// Made from the OpenAPI description by `npm run generate`. Do not edit.

/** The most code points that each text field takes. */
export const MAX_LENGTH = {
  AnnouncementInput: { body: 1000 },
  NewCommentInput: { body: 400 },
  CommentInput: { body: 400 },
  ImportInput: {
    name_column: 200,
    number_column: 200,
    form_column: 200,
    gender_column: 200,
    mark_column: 200,
    note_column: 200,
  },
  RefreshInput: { refresh: 2000 },
  VerifyInput: { token: 2000 },
  RegistrationInput: { username: 150, email: 254, password1: 1024, password2: 1024 },
  LoginInput: { username: 150, password: 1024 },
  UserInput: { username: 150, first_name: 150, last_name: 150, email: 254, password: 1024 },
  PasswordChangeInput: { new_password1: 1024, new_password2: 1024, old_password: 1024 },
  ReportInput: { reason: 400 },
  NewsInput: { title: 100, body: 1000 },
  PokemonInput: { display_name: 60, name: 60, hidden_ability: 60, description: 2000, sprite: 500 },
  PostInput: { body: 400 },
  DeleteAccountInput: { password: 1024 },
  ProfileInput: { about: 400, favorite: 30 },
  ResetInput: { email: 254 },
  ResetConfirmInput: { new_password1: 1024, new_password2: 1024, uid: 20, token: 100 },
  TeamInput: { title: 100, paste: 10000 },
  TrackerInput: { title: 100, dex: 100 },
  EntryInput: { look: 100, note: 500 },
  LookInput: { look: 100 },
} as const;
