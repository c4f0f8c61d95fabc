import type { Page } from '@playwright/test';
import type { schemes } from '../support/axe';

export interface Capture {
  html: string;
  tree: string;
  dark: Buffer;
  light: Buffer;
}

export async function capture(page: Page): Promise<Capture> {
  const picture = async (colorScheme: (typeof schemes)[number]): Promise<Buffer> => {
    await page.emulateMedia({ colorScheme });
    return page.screenshot({ fullPage: true, animations: 'disabled' });
  };
  return {
    html: await page.locator('body').innerHTML(),
    tree: await accessibilityTree(page),
    dark: await picture('dark'),
    light: await picture('light'),
  };
}

/** The browser's own tree, with every state and description, but without the app's name and path. */
async function accessibilityTree(page: Page): Promise<string> {
  const devtools = await page.context().newCDPSession(page);
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  await devtools.detach();
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));

  const lines = (id: string, indent: string): string[] => {
    const node = byId.get(id);
    // Inline text boxes are the lines into which text happens to be broken, which the pictures cover.
    if (!node || node.role?.value === 'InlineTextBox') return [];
    const children = (deeper: string): string[] => (node.childIds ?? []).flatMap((id) => lines(id, deeper));
    if (node.ignored || !node.parentId) return children(indent);
    const { role, name, value, description, properties = [] } = node;
    const states = properties.map((state) => `${state.name}=${state.value.value}`);
    const texts = [role, name, value, description].map((text) => JSON.stringify(text?.value ?? ''));
    return [indent + [...texts, ...states].join(' '), ...children(`${indent}  `)];
  };
  const tree = lines(nodes[0]?.nodeId ?? '', '').join('\n');
  return tree.replaceAll(new URL('.', page.url()).href, '');
}
