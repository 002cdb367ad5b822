import { Paper, SegmentedControl, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { type Schemas, unwrap } from '#client';
import { api, moment } from '#ui';
import { ActionButton } from '../parts/buttons.js';
import { Item, Written } from '../parts/item.js';
import { Page } from '../parts/page.js';
import { PagedList } from '../parts/paged-list.js';

type Report = Schemas['ReportDto'];

const TABS: { value: Report['status']; label: string }[] = [
  { value: 'open', label: 'Open' },
  { value: 'removed', label: 'Removed' },
  { value: 'dismissed', label: 'Dismissed' },
];
const KINDS: Record<string, { heading: string; consequence: string }> = {
  post: { heading: 'Post by', consequence: 'The post goes for good, with its comments and likes.' },
  comment: { heading: 'Comment by', consequence: 'The comment goes for good.' },
  profile: {
    heading: 'Profile of',
    consequence: "The profile's text and avatar are cleared. The account stays.",
  },
  offer: { heading: 'Offer by', consequence: "The offer's message is cleared. The offer stays." },
  tracker: {
    heading: 'Tracker of',
    consequence: "The tracker's title and notes are cleared. Its catches stay.",
  },
};

const wordsFor = (kind: string): (typeof KINDS)[string] =>
  KINDS[kind] ?? { heading: `A ${kind} by`, consequence: `The ${kind} goes for good.` };

export function useOpenReportCount(): number {
  const open = useQuery({
    queryKey: ['open reports'],
    queryFn: () => api.page('/moderation/reports', { query: { status: ['open'] } }),
  });
  return open.data?.count ?? 0;
}

export function Reports(): ReactNode {
  const [status, setStatus] = useState<Report['status']>('open');
  return (
    <Page title="Reports">
      <PagedList
        path="/moderation/reports"
        query={{ status: [status], ordering: status === 'open' ? 'created' : '-created' }}
        controls={<SegmentedControl aria-label="Status" data={TABS} value={status} onChange={setStatus} />}
        whenEmpty={status === 'open' ? 'No open reports. All is quiet.' : `No ${status} reports.`}
      >
        {(report) => (
          <Item
            heading={`${wordsFor(report.kind).heading} ${report.author}`}
            note={`Reported by ${report.owner} · ${moment(report.created_at)}`}
            image={report.image}
            actions={report.status === 'open' && <Verdicts report={report} />}
          >
            <Text size="sm" className="written">
              <b>Reason:</b> {report.reason}
            </Text>
            <Paper withBorder p="sm">
              <Text size="xs" c="dimmed">
                As it was reported
              </Text>
              <Written>{report.content || '(no text)'}</Written>
            </Paper>
          </Item>
        )}
      </PagedList>
    </Page>
  );
}

function Verdicts({ report: { id, kind } }: { report: Report }): ReactNode {
  const call = { params: { path: { id } } };
  return (
    <>
      <ActionButton
        label="Dismiss"
        perform={() => unwrap(api.POST('/moderation/reports/{id}/dismiss', call))}
        done="Dismissed."
      />
      <ActionButton
        label="Remove"
        confirm={{
          question: `Remove the reported ${kind}?`,
          consequence: wordsFor(kind).consequence,
          verb: 'Remove',
        }}
        perform={() => unwrap(api.POST('/moderation/reports/{id}/remove', call))}
        done="Removed."
      />
    </>
  );
}
