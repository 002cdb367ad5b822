import { type ComponentProps, type ReactNode, useId } from 'react';
import './pop-menu.css';

interface Props {
  /** Draws the button that opens it, with these props. */
  opener: (props: { popoverTarget: string }) => ReactNode;
  /** Links, and `PopItem`s. */
  children: ReactNode;
}

/** The browser's own popover. Mantine's menu would add an eighth to the first page's script. */
export function PopMenu({ opener, children }: Props): ReactNode {
  const id = useId();
  return (
    <>
      {opener({ popoverTarget: id })}
      <div
        id={id}
        popover="auto"
        className="pop-menu"
        onClickCapture={({ currentTarget }) => currentTarget.hidePopover()}
      >
        {children}
      </div>
    </>
  );
}

export const PopItem = (props: ComponentProps<'button'>): ReactNode => <button type="button" {...props} />;
