// The parts of an OpenAPI document that the page's copy changes.

export interface Schema {
  $ref?: string;
  type?: string;
  description?: string;
  example?: unknown;
  default?: unknown;
  nullable?: boolean;
  minLength?: number;
  maximum?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  'x-references'?: string;
  /** An optional field without which a first try could not succeed. */
  'x-prefilled'?: boolean;
}

export interface Parameter {
  required?: boolean;
  description?: string;
  example?: unknown;
  schema: Schema;
}

export interface Operation {
  parameters?: Parameter[];
  requestBody?: { content: Record<string, { schema: Schema }> };
  responses: Record<string, unknown>;
  'x-audience'?: string;
}

export interface Described {
  info: { description?: string };
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}
