import { Badge, SegmentedControl } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type Schemas, unwrap } from '#client';
import { type Action, api, DANGER, moment } from '#ui';
import { ActionButton } from '../parts/buttons.js';
import { Item, Written } from '../parts/item.js';
import { Page } from '../parts/page.js';
import { PagedList } from '../parts/paged-list.js';

export function Trainers(): ReactNode {
  const [shown, setShown] = useState('All');
  return (
    <Page title="Trainers">
      <PagedList
        path="/moderation/trainers"
        query={{ is_staff: shown === 'Staff', is_suspended: shown === 'Suspended' }}
        searchLabel="Search by name"
        controls={
          <SegmentedControl
            aria-label="Show"
            data={['All', 'Staff', 'Suspended']}
            value={shown}
            onChange={setShown}
          />
        }
        whenEmpty="Nobody is suspended."
      >
        {(trainer) => (
          <Item
            heading={trainer.owner}
            avatar={trainer.avatar}
            note={`Joined ${moment(trainer.created_at)}${trainer.favorite && ` · Favourite: ${trainer.favorite}`}`}
            badges={
              <>
                {trainer.is_staff && <Badge>Staff</Badge>}
                {!trainer.is_active && <Badge color={DANGER}>Suspended</Badge>}
              </>
            }
            actions={<Measures trainer={trainer} />}
          >
            {trainer.about && <Written>{trainer.about}</Written>}
          </Item>
        )}
      </PagedList>
    </Page>
  );
}

function Measures({ trainer }: { trainer: Schemas['TrainerDto'] }): ReactNode {
  const { id, owner, is_active, is_staff } = trainer;
  const params = { path: { id } };
  const set = (body: Schemas['StandingInput']) => () =>
    unwrap(api.PATCH('/moderation/trainers/{id}', { params, body }));
  const clear = (part: 'text' | 'avatar'): Action & { label: string } => ({
    label: `Clear ${part}`,
    confirm: {
      question: `Clear the ${part} of ${owner}?`,
      consequence: 'This cannot be undone.',
      verb: 'Clear',
    },
    perform: () => unwrap(api.DELETE(`/moderation/trainers/{id}/${part}`, { params })),
    done: 'Cleared.',
  });
  const suspension = {
    question: `Suspend ${owner}?`,
    consequence: 'They are logged out at once and cannot log in. What they wrote stays.',
    verb: 'Suspend',
  };
  const staffChange = is_staff
    ? {
        question: `Take staff from ${owner}?`,
        consequence: 'They lose this console at once.',
        verb: 'Take staff',
      }
    : {
        question: `Make ${owner} staff?`,
        consequence: 'They will be able to do everything that you can.',
        verb: 'Make staff',
      };
  return (
    <>
      <ActionButton
        label={is_active ? 'Suspend' : 'Restore'}
        confirm={is_active ? suspension : undefined}
        perform={set({ is_active: !is_active })}
        done={`${owner} is ${is_active ? 'suspended' : 'restored'}.`}
      />
      <ActionButton
        label={staffChange.verb}
        confirm={staffChange}
        perform={set({ is_staff: !is_staff })}
        done={`${owner} is ${is_staff ? 'no longer' : 'now'} staff.`}
      />
      {(trainer.about || trainer.favorite) && <ActionButton {...clear('text')} />}
      {trainer.has_avatar && <ActionButton {...clear('avatar')} />}
    </>
  );
}
