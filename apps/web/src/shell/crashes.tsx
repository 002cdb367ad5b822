import { Button } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { Empty } from '../parts/empty.js';

interface Props {
  page: string;
  children: ReactNode;
}

/** Catches a page that fails to draw, or whose script cannot be fetched, as after an upgrade of the site. */
export class Crashes extends Component<Props, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError = (): { hasCrashed: boolean } => ({ hasCrashed: true });

  override componentDidUpdate({ page }: Props): void {
    if (page !== this.props.page && this.state.hasCrashed) this.setState({ hasCrashed: false });
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <Empty
        title="This page could not be shown"
        action={<Button onClick={() => location.reload()}>Reload</Button>}
      >
        Check your connection, and load it again.
      </Empty>
    );
  }
}
