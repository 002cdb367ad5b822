export const VERIFY_PATH = '/dj-rest-auth/registration/verify-email/';
export const RELEASE_PATH = '/dj-rest-auth/registration/release-email/';
export const RESEND_PATH = '/dj-rest-auth/registration/resend-email/';
