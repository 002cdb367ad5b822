// Plugins for Swagger UI. Each is sent to the browser as source, so it can use nothing outside its own body.

type Props = Record<string, unknown>;

interface System {
  React: { createElement: (component: unknown, props: Props, ...children: unknown[]) => unknown };
}

interface Tags {
  keys: () => Iterable<string>;
  filter: (keep: (operations: unknown, tag: string) => boolean) => Tags;
}

/** Of a list of 150 rows, Swagger UI draws only those in view, which the browser cannot search. So each tag gets a list of its own. */
export function wholeListPlugin({ React }: System): object {
  const byTag = (list: unknown) => (props: { specSelectors: { taggedOperations: () => Tags } }) => {
    const tags = props.specSelectors.taggedOperations();
    return [...tags.keys()].map((key) => {
      const taggedOperations = (): Tags => tags.filter((_, tag) => tag === key);
      return React.createElement(list, {
        ...props,
        key,
        specSelectors: { ...props.specSelectors, taggedOperations },
      });
    });
  };
  return { wrapComponents: { operations: byTag } };
}

interface SendEmptyProps {
  isIncluded: boolean;
  isDisabled: boolean;
  onChange: (isIncluded: boolean) => void;
}

/** What is empty looks empty, and is not sent unless the reader says so. */
export function emptyFieldsPlugin({ React: { createElement } }: System): object {
  // Swagger UI's own box starts ticked, and a click on any box's label ticks the first one on the page.
  const ParameterIncludeEmpty = ({ isIncluded, isDisabled, onChange }: SendEmptyProps): unknown =>
    createElement(
      'label',
      { className: `parameter__empty_value_toggle ${isDisabled ? 'disabled' : ''}` },
      createElement('input', {
        type: 'checkbox',
        disabled: isDisabled,
        checked: isIncluded && !isDisabled,
        onChange: () => onChange(!isIncluded),
      }),
      'Send empty value',
    );
  const Select = (select: unknown) => (props: Props) =>
    createElement(select, { ...props, allowEmptyValue: props.allowEmptyValue || !props.value });
  return { components: { ParameterIncludeEmpty }, wrapComponents: { Select } };
}
