import { Button, FileButton, Group, Image, Input, Paper, Stack, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { ImageIcon } from '@primer/octicons-react';
import { type ReactNode, useEffect, useState } from 'react';

interface Props {
  /** A chosen file, the URL of the saved picture, or none. */
  value: File | string | null;
  error?: string;
  onChange: (file: File | null) => void;
}

function usePreview(value: Props['value']): string | null {
  const [url, setUrl] = useState<string | null>(null);
  useEffect(() => {
    if (!(value instanceof File)) return setUrl(value);
    const objectUrl = URL.createObjectURL(value);
    setUrl(objectUrl);
    return () => URL.revokeObjectURL(objectUrl);
  }, [value]);
  return url;
}

/** Takes a picture that is chosen, or dropped or pasted anywhere on the page. */
export function PictureField({ value, error, onChange }: Props): ReactNode {
  const preview = usePreview(value);
  const [unshowable, setUnshowable] = useState<string>();
  const take = (event: Event, transfer: DataTransfer | null): void => {
    const file = transfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onChange(file);
  };
  useWindowEvent(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  useWindowEvent('drop', (event) => take(event, event.dataTransfer));
  // Word processors put a picture of copied text on the clipboard too; the text is what is meant.
  useWindowEvent(
    'paste',
    (event) => event.clipboardData?.types.includes('text/rtf') || take(event, event.clipboardData),
  );

  return (
    <Input.Wrapper label="Picture" labelElement="div" error={error} errorProps={{ role: 'alert', mt: 4 }}>
      <Paper p="md" bd={`1px dashed var(--mantine-color-${error ? 'error' : 'dimmed'})`} bg="transparent">
        <Stack align="center" gap="xs" ta="center">
          {preview && preview !== unshowable && (
            <Image
              src={preview}
              alt="Preview"
              mah={220}
              w="auto"
              maw="100%"
              fit="contain"
              radius="sm"
              onError={() => setUnshowable(preview)}
            />
          )}
          {!value && <ImageIcon size={28} />}
          <Text size="sm" c="dimmed" className="written">
            {value instanceof File
              ? `${value.name}${preview === unshowable ? ' (this browser cannot preview it)' : ''}`
              : 'Drop or paste a picture of up to 32 MB.'}
          </Text>
          <Group gap="xs">
            <FileButton key={preview} accept="image/*,.heic" onChange={(file) => file && onChange(file)}>
              {(props) => (
                <Button {...props} variant="default" size="xs">
                  Choose a picture
                </Button>
              )}
            </FileButton>
            {value && (
              <Button variant="default" size="xs" onClick={() => onChange(null)}>
                Remove picture
              </Button>
            )}
          </Group>
        </Stack>
      </Paper>
    </Input.Wrapper>
  );
}
