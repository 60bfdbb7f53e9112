import {
  Button,
  FluentProvider,
  makeStyles,
  Menu,
  MenuButton,
  MenuDivider,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  ToggleButton,
  tokens,
} from "@fluentui/react-components";
import { Document20Regular } from "@fluentui/react-icons/svg/document";
import { DocumentTable20Regular } from "@fluentui/react-icons/svg/document-table";
import { FolderOpen20Regular } from "@fluentui/react-icons/svg/folder-open";
import { PanelRight20Regular } from "@fluentui/react-icons/svg/panel-right";
import { Save20Regular } from "@fluentui/react-icons/svg/save";
import { type ReactElement, useEffect, useRef, useState, useSyncExternalStore } from "react";
import { useTheme } from "../../taskpane/theme";
import { templates } from "../../templates";
import { EXAMPLE } from "../example";
import type { Session } from "../session";
import { Notices, ReplaceQuestion } from "./Messages";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    alignItems: "center",
    gap: "2px",
    padding: "5px 8px 5px 12px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    whiteSpace: "nowrap",
    overflowX: "auto",
    "& button": { minWidth: "auto", flexShrink: 0, fontWeight: tokens.fontWeightRegular },
  },
  title: { margin: "0 16px 0 6px", fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  file: { flex: 1, minWidth: "80px", margin: "0 16px", overflow: "hidden", textOverflow: "ellipsis" },
  status: { marginLeft: "8px", color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200 },
  menu: { maxWidth: "440px", "& [role=menuitem]": { maxWidth: "none" } },
});

function TemplatesMenu({ session, disabled }: { session: Session; disabled: boolean }): ReactElement {
  return (
    <Menu>
      <MenuTrigger disableButtonEnhancement>
        <MenuButton appearance="subtle" icon={<DocumentTable20Regular />} disabledFocusable={disabled}>
          Templates
        </MenuButton>
      </MenuTrigger>
      <MenuPopover className={useStyles().menu}>
        <MenuList>
          {templates.map(({ name, title, description, layout }) => (
            <MenuItem key={name} subText={description} onClick={() => session.addSheet(layout())}>
              {title}
            </MenuItem>
          ))}
          <MenuDivider />
          <MenuItem subText="The sheet that the workbench opens on." onClick={() => session.addSheet(EXAMPLE)}>
            Worked example
          </MenuItem>
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}

/** The top of the page: files, templates and notices. It also shows and hides the element `pane`. */
export function Bar({ session, pane }: { session: Session; pane: HTMLElement }): ReactElement {
  const styles = useStyles();
  const { theme, dark } = useTheme(undefined);
  const { book, unsaved, busy, notices, next } = useSyncExternalStore(session.subscribe, () => session.state);
  const [paneShown, setPaneShown] = useState(true);
  const chooser = useRef<HTMLInputElement>(null);
  useEffect(() => void (pane.hidden = !paneShown), [pane, paneShown]);
  useEffect(() => book?.grid.api.toggleDarkMode(dark), [book, dark]);
  useEffect(() => void (document.title = book ? `${book.name} · LB workbench` : "LB workbench"), [book]);

  const action = { appearance: "subtle", disabledFocusable: busy !== undefined } as const;
  return (
    <FluentProvider theme={theme}>
      <div className={styles.bar}>
        <img src="../assets/icon.svg" alt="" width={24} height={24} />
        <h1 className={styles.title}>LB workbench</h1>
        <Button {...action} icon={<Document20Regular />} onClick={() => session.newWorkbook()}>
          New
        </Button>
        <Button {...action} icon={<FolderOpen20Regular />} onClick={() => chooser.current?.click()}>
          Open
        </Button>
        <Button {...action} icon={<Save20Regular />} onClick={() => session.save()}>
          Save
        </Button>
        <TemplatesMenu session={session} disabled={busy !== undefined} />
        <input
          ref={chooser}
          type="file"
          accept=".xlsx,.xlsm,.csv,.tsv,.txt"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            // Or choosing the same file again would do nothing.
            target.value = "";
            if (file) void session.open(file);
          }}
        />
        <span className={styles.file}>
          {book?.name}
          <span className={styles.status} id="status">
            {busy ?? (unsaved ? "Not saved to a file" : "")}
          </span>
        </span>
        <ToggleButton
          appearance="subtle"
          icon={<PanelRight20Regular />}
          checked={paneShown}
          onClick={() => setPaneShown(!paneShown)}
        >
          Pane
        </ToggleButton>
      </div>
      <Notices session={session} notices={notices} />
      {next && book && <ReplaceQuestion session={session} current={book.name} next={next.name} />}
    </FluentProvider>
  );
}
