import { Lock, PackageOpen } from "lucide-react";
import { Outlet } from "react-router";
import { useIndexes, useIndexStatus } from "../indexes";
import type { PageRoute } from "../pages";
import { pagePath, useCanChange, useIndex } from "../session";
import { ButtonLink, Empty, Loaded, Page } from "../ui";

/** Shows a page, or why it is of no use to this user or this index. Another index gets a fresh page. */
export function PageGuard({ page }: { page: PageRoute }) {
  const index = useIndex();
  const indexes = useIndexes();
  const status = useIndexStatus();
  const canChange = useCanChange();
  const title = page.link?.label ?? "Console";

  if (page.adminOnly && !canChange) {
    return (
      <Page title={title}>
        <Empty icon={Lock} title="This page is for admins">
          You are logged in as a viewer, who can look but not change.
        </Empty>
      </Page>
    );
  }
  if (!indexes.data) return <Loaded query={indexes}>{() => null}</Loaded>;
  if (!status && !page.needsNoIndex) {
    return (
      <Page title={title}>
        <Empty
          icon={PackageOpen}
          title={`The index “${index}” has no catalog yet`}
          action={
            canChange && (
              <>
                <ButtonLink to={pagePath(index, "overview")}>Connect your shop</ButtonLink>
                <ButtonLink to={pagePath(index, "upload")}>Upload a feed</ButtonLink>
              </>
            )
          }
        />
      </Page>
    );
  }
  return <Outlet key={index} />;
}
