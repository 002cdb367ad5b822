import { notifications } from '@mantine/notifications';

export const saySaved = (): void => void notifications.show({ message: 'Saved.', color: 'teal' });
