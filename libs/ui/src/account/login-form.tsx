import { Button, Stack, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api.js';
import { Failure } from '../loaded.js';

interface Props {
  username?: string;
  onLoggedIn: (user: Schemas['UserDto']) => void;
}

export function LoginForm({ onLoggedIn, ...given }: Props): ReactNode {
  const [username, setUsername] = useInputState(given.username ?? '');
  const [password, setPassword] = useInputState('');
  const login = useMutation({ mutationFn: () => api.logIn(username, password), onSuccess: onLoggedIn });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        login.mutate();
      }}
    >
      <Stack>
        <TextInput
          label="Username"
          name="username"
          autoComplete="username"
          autoCapitalize="none"
          autoFocus
          required
          withAsterisk={false}
          value={username}
          onChange={setUsername}
        />
        <TextInput
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
          withAsterisk={false}
          value={password}
          onChange={setPassword}
        />
        {login.error && <Failure error={login.error} />}
        <Button type="submit" loading={login.isPending}>
          Log in
        </Button>
      </Stack>
    </form>
  );
}
