namespace LcdSimWire
{
    using System;
    using System.IO;
    using System.Reflection;
    using System.Text.RegularExpressions;
    using System.Threading.Tasks;

    /// <summary>
    /// The TCP connection to HOST:PORT. Renode compiles a plugin against the assemblies that it has loaded, and
    /// on .NET those of the network may not be among them. So TcpClient is reached by reflection.
    /// </summary>
    internal sealed class Connection : IDisposable
    {
        private const string AddressForm = @"^(?:(?<host>[A-Za-z0-9._-]{1,255})|\[(?<host>[0-9A-Fa-f:.]{2,45})\]):([0-9]{1,5})\z";
        private const string LoopbackForm = @"^(localhost|::1|127(\.(25[0-5]|2[0-4][0-9]|1?[0-9]{1,2})){3})\z";
        private const string TokenForm = @"^[!-~]{1,4096}\z";
        private const string ClientType = "System.Net.Sockets.TcpClient";
        private const string MonoAssembly = "System, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089";

        private readonly IDisposable client;
        private readonly object socket;

        private Connection(IDisposable client, TimeSpan patience)
        {
            this.client = client;
            var type = client.GetType();
            type.GetProperty("NoDelay").SetValue(client, true);
            type.GetProperty("SendTimeout").SetValue(client, (int)patience.TotalMilliseconds);
            socket = type.GetProperty("Client").GetValue(client);
            Stream = (Stream)type.GetMethod("GetStream").Invoke(client, null);
        }

        public Stream Stream { get; }

        /// <param name="token">Null, or what the caller will send: that needs a peer on this machine.</param>
        public static Connection Open(string address, string token, TimeSpan patience)
        {
            var parts = Regex.Match(address, AddressForm);
            if(!parts.Success || int.Parse(parts.Groups[1].Value) > ushort.MaxValue)
            {
                throw new WireException("that is not HOST:PORT, such as 127.0.0.1:50051");
            }
            var host = parts.Groups["host"].Value;
            if(token != null && !Regex.IsMatch(token, TokenForm))
            {
                throw new WireException("a token must be 1 to 4096 printable ASCII characters, without spaces");
            }
            if(token != null && !Regex.IsMatch(host, LoopbackForm))
            {
                throw new WireException("the plugin has no TLS, so it sends a token only over loopback");
            }
            var type = Type.GetType($"{ClientType}, System.Net.Sockets") ?? Type.GetType($"{ClientType}, {MonoAssembly}", true);
            var port = int.Parse(parts.Groups[1].Value);
            var attempt = Task.Run(() => new Connection((IDisposable)Activator.CreateInstance(type, host, port), patience));
            var why = "no answer";
            try
            {
                if(attempt.Wait(patience))
                {
                    return attempt.Result;
                }
                attempt.ContinueWith(late => late.Result.Dispose(), TaskContinuationOptions.OnlyOnRanToCompletion);
            }
            catch(AggregateException e)
            {
                why = e.InnerException.GetBaseException().Message;
            }
            throw new WireException($"cannot connect ({why}); is 'lcdsim serve' running?");
        }

        /// <summary>Wakes whoever is blocked on the stream. What has arrived can still be read.</summary>
        public void Shut()
        {
            var shutdown = socket.GetType().GetMethod("Shutdown");
            try
            {
                shutdown.Invoke(socket, new[] { Enum.Parse(shutdown.GetParameters()[0].ParameterType, "Both") });
            }
            catch(TargetInvocationException)
            {
                // It is down already.
            }
        }

        public void Dispose()
        {
            Shut();
            client.Dispose();
        }
    }
}
