namespace LcdSimWire
{
    using System;
    using System.Linq;
    using System.Net;
    using System.Net.Sockets;
    using System.Text.RegularExpressions;

    /// <summary>Opens the TCP connection to HOST:PORT.</summary>
    internal static class Dialer
    {
        private const string AddressForm = @"^(?:(?<host>[A-Za-z0-9._-]{1,255})|\[(?<host>[0-9A-Fa-f:.]{2,45})\]):([0-9]{1,5})\z";
        private const string TokenForm = @"^[!-~]{1,4096}\z";

        /// <param name="token">Null, or what the caller will send: that needs a peer on this machine.</param>
        public static Socket Connect(string address, string token, TimeSpan patience)
        {
            var parts = Regex.Match(address, AddressForm);
            if(!parts.Success || int.Parse(parts.Groups[1].Value) > IPEndPoint.MaxPort)
            {
                throw new WireException("that is not HOST:PORT, such as 127.0.0.1:50051");
            }
            if(token != null && !Regex.IsMatch(token, TokenForm))
            {
                throw new WireException("a token must be 1 to 4096 printable ASCII characters, without spaces");
            }
            try
            {
                var hosts = Dns.GetHostAddresses(parts.Groups["host"].Value);
                if(token != null && !hosts.All(IPAddress.IsLoopback))
                {
                    throw new WireException("the plugin has no TLS, so it sends a token only over loopback");
                }
                return ConnectToAny(hosts, int.Parse(parts.Groups[1].Value), patience);
            }
            catch(Exception e) when(e is SocketException || e is ArgumentException)
            {
                throw new WireException("cannot find it: " + e.Message);
            }
        }

        private static Socket ConnectToAny(IPAddress[] hosts, int port, TimeSpan patience)
        {
            var why = "it has no address";
            foreach(var host in hosts)
            {
                Socket socket = null;
                try
                {
                    socket = new Socket(host.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
                    var attempt = socket.BeginConnect(host, port, null, null);
                    if(attempt.AsyncWaitHandle.WaitOne(patience))
                    {
                        socket.EndConnect(attempt);
                        return socket;
                    }
                    why = "no answer";
                }
                catch(SocketException e)
                {
                    why = e.Message;
                }
                socket?.Dispose();
            }
            throw new WireException($"cannot connect ({why}); is 'lcdsim serve' running?");
        }
    }
}
