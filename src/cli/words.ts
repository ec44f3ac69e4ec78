import { translations } from '../i18n/lang.ts';

export const words = translations({
  en: {
    help: `Usage: array-factor [--port <number>] [--host [address]]

Serves the Array Factor course from this computer.

  -p, --port <number>   Port to listen on (default: the first free one from 4321)
      --host [address]  Address to listen on (default: 127.0.0.1, this computer only).
                        With no address: every network, so that a classroom can connect
  -h, --help            Show this text`,
    ready: 'Array Factor is ready. Press Ctrl+C to stop.',
    unknown: (argument: string) => `Unknown argument "${argument}". See array-factor --help.`,
    badPort: (port: string) => `--port needs a whole number from 0 to 65535, not "${port}".`,
    badHost: (host: string) => `"${host}" is not an address of this computer. Check --host.`,
    busy: (port: number) => `Port ${port} is in use or not allowed. Choose another with --port.`,
    notBuilt: 'The site is not built yet. Run "npm run build" first.',
  },
  uk: {
    help: `Використання: array-factor [--port <число>] [--host [адреса]]

Запускає курс «Множник решітки» на цьому комп’ютері.

  -p, --port <число>   Порт (типово перший вільний, починаючи з 4321)
      --host [адреса]  Адреса (типово 127.0.0.1, лише цей комп’ютер).
                       Без адреси: усі мережі, щоб могла під’єднатися аудиторія
  -h, --help           Показати цю довідку`,
    ready: 'Курс «Множник решітки» запущено. Щоб зупинити, натисніть Ctrl+C.',
    unknown: (argument: string) => `Невідомий аргумент «${argument}». Див. array-factor --help.`,
    badPort: (port: string) => `Для --port потрібне ціле число від 0 до 65535, а не «${port}».`,
    badHost: (host: string) => `«${host}» не є адресою цього комп’ютера. Перевірте --host.`,
    busy: (port: number) => `Порт ${port} зайнятий або недоступний. Виберіть інший через --port.`,
    notBuilt: 'Сайт ще не зібрано. Спершу виконайте «npm run build».',
  },
});

export type Words = (typeof words)['en'];
