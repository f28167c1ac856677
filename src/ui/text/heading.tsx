import { createContext, use, type ReactNode } from 'react';

const TAGS = ['h2', 'h3', 'h4', 'h5', 'h6'] as const;
const DepthContext = createContext(0);

interface HeadingProps {
  id?: string;
  className?: string;
  children: ReactNode;
}

/** Takes its level from how deeply it is nested, so a part keeps the outline right on any page. */
export function Heading(props: HeadingProps): ReactNode {
  const Tag = TAGS[use(DepthContext)] ?? 'h6';
  return <Tag {...props} />;
}

export function UnderHeading({
  depth,
  children,
}: {
  depth?: number;
  children: ReactNode;
}): ReactNode {
  const outerDepth = use(DepthContext);
  return <DepthContext value={depth ?? outerDepth + 1}>{children}</DepthContext>;
}
