import { type ConstDirectiveNode, getNamedType, type GraphQLArgument } from 'graphql';
import { type GraphQLEnumValue, type GraphQLField, type GraphQLInputField } from 'graphql';
import { type GraphQLNamedType, type GraphQLSchema, type GraphQLType } from 'graphql';
import { isAbstractType, isEnumType, isInputObjectType, isInterfaceType } from 'graphql';
import { isIntrospectionType, isObjectType, isScalarType, isSpecifiedDirective } from 'graphql';
import { isSpecifiedScalarType, isUnionType, print } from 'graphql';
import { markdownText } from './markdown-text.js';

type Member = GraphQLField<unknown, unknown> | GraphQLArgument | GraphQLInputField;

interface Described {
  readonly description?: string | null | undefined;
  readonly deprecationReason?: string | null | undefined;
  readonly astNode?: { readonly directives?: readonly ConstDirectiveNode[] } | null | undefined;
}

const KINDS = {
  Objects: isObjectType,
  Interfaces: isInterfaceType,
  Unions: isUnionType,
  Enums: isEnumType,
  Inputs: isInputObjectType,
  Scalars: isScalarType,
};

/** A reference with a section for each type. `schema` is built from SDL, and keeps its order. */
export function printMarkdown(schema: GraphQLSchema): string {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const types = Object.values(schema.getTypeMap()).filter(
    (type) =>
      !isIntrospectionType(type) && !isSpecifiedScalarType(type) && !roots.some((r) => r === type),
  );
  const ofType = (type: GraphQLNamedType): string[] => typeBlocks(type, schema);
  const directives = schema.getDirectives().filter((directive) => !isSpecifiedDirective(directive));
  const sections: [string, string[]][] = [
    ['Operations', roots.flatMap((root) => (root ? ofType(root) : []))],
    ...Object.entries(KINDS).map(([heading, isKind]): [string, string[]] => [
      heading,
      types.filter((type) => isKind(type)).flatMap(ofType),
    ]),
    [
      'Directives',
      directives.flatMap((directive) => [
        `### \`@${directive.name}\``,
        prose(directive.description),
        `On ${directive.locations.map(code).join(', ')}.`,
        memberTable('Argument', directive.args),
      ]),
    ],
  ];
  const blocks = sections.flatMap(([heading, body]) => (body[0] ? [`## ${heading}`, ...body] : []));
  return `${['# API reference', prose(schema.description), ...blocks].filter(Boolean).join('\n\n')}\n`;
}

function typeBlocks(type: GraphQLNamedType, schema: GraphQLSchema): string[] {
  const list = (lead: string, types: readonly GraphQLType[]): string =>
    types.length > 0 ? `${lead} ${types.map(link).join(', ')}.` : '';
  return [
    `### ${markdownText(type.name)}`,
    notes(type),
    'getInterfaces' in type ? list('Implements', type.getInterfaces()) : '',
    isAbstractType(type) ? list('One of', schema.getPossibleTypes(type)) : '',
    'getFields' in type ? memberTable('Field', Object.values<Member>(type.getFields())) : '',
    isEnumType(type) ? table(['Value', 'Description'], type.getValues().map(valueRow)) : '',
  ];
}

function valueRow(value: GraphQLEnumValue): string[] {
  return [code(value.name), notes(value)];
}

function memberTable(heading: string, members: readonly Member[]): string {
  const row = (member: Member, name: string): string[] => {
    const value = member.astNode && 'defaultValue' in member.astNode && member.astNode.defaultValue;
    const fallback = value ? ` = ${markdownText(print(value))}` : '';
    return [name, `${link(member.type)}${fallback}`, notes(member)];
  };
  const rows = members.flatMap((member) => [
    row(member, code(member.name)),
    ...('args' in member ? member.args.map((arg) => row(arg, `↳ ${code(arg.name)}`)) : []),
  ]);
  return table([heading, 'Type', 'Description'], rows);
}

function table(headings: readonly string[], rows: readonly string[][]): string {
  if (rows.length === 0) return '';
  const cell = (text: string): string =>
    text
      .replace(/(?<!\\)\|/g, '\\|')
      .replace(/\s*\n\s*/g, (gap) => (/\n.*\n/s.test(gap) ? '<br>' : ' '));
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map(cell).join(' | ')} |`)
    .join('\n');
}

function notes({ description, deprecationReason, astNode }: Described): string {
  const applied = (astNode?.directives ?? []).filter(({ name }) => name.value !== 'deprecated');
  return [
    typeof deprecationReason === 'string' && `**Deprecated.** ${prose(deprecationReason)}`,
    prose(description),
    applied.map((directive) => markdownText(print(directive))).join(' '),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A description is Markdown by the specification. Only HTML outside code is disarmed. */
function prose(text: string | null | undefined): string {
  return (text ?? '').replace(/(?<![\\`])(`+)(?!`).+?(?<!`)\1(?!`)|</gs, (found) =>
    found === '<' ? '&lt;' : found,
  );
}

function link(type: GraphQLType): string {
  const named = getNamedType(type);
  const text = code(String(type));
  return isSpecifiedScalarType(named) ? text : `[${text}](#${named.name.toLowerCase()})`;
}

function code(text: string): string {
  return `\`${text}\``;
}
