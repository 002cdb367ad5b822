import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard, LoginCheck } from '#access';
import { Settings } from '#config';
import { Database } from '#database';
import { ProfilesModule } from '../profiles/profiles.module.js';
import { AccountsService } from './accounts.service.js';
import { AdminsService } from './admins.service.js';
import { AuthCookiesService } from './auth-cookies.service.js';
import { AuthController } from './auth.controller.js';
import { JwtStrategy } from './jwt.strategy.js';
import { LoginAttemptsService } from './login-attempts.service.js';
import { LoginsService } from './logins.service.js';
import { PasswordsService } from './passwords.service.js';
import { TokensService } from './tokens.service.js';
import { UserController } from './user.controller.js';

@Module({
  imports: [ProfilesModule],
  controllers: [AuthController, UserController],
  providers: [
    AccountsService,
    AdminsService,
    AuthCookiesService,
    JwtStrategy,
    LoginsService,
    PasswordsService,
    LoginAttemptsService,
    { provide: TokensService, useFactory: TokensService.create, inject: [Settings, Database] },
    { provide: LoginCheck, useExisting: LoginsService },
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [AccountsService, AuthCookiesService, PasswordsService],
})
export class AccountsModule {}
