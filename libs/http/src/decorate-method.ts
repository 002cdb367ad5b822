/** Lets a parameter's decorator document the method that the parameter belongs to. */
export function decorateMethod(...decorators: MethodDecorator[]): ParameterDecorator {
  return (target, key) => {
    const method = key && Object.getOwnPropertyDescriptor(target, key);
    if (method) for (const decorator of decorators) decorator(target, key, method);
  };
}
